export { HIRES_ENTRIES } from './entries.ts';
export { lineTo } from './line.ts';
export { SHAPE_ROTATION, SHAPE_SCALE, SHAPE_TABLE } from './locations.ts';
export { setHiresColor, startHires } from './page.ts';
export { moveTo, plotPoint } from './pen.ts';
export { drawShape, selectShape } from './shapes.ts';
