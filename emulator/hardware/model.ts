/** The IIe of 1983, or the enhanced one of 1985, with a 65C02, MouseText and new firmware. */
export type Model = 'original' | 'enhanced';

export function checkedModel(model: Model): Model {
  if (model === 'original' || model === 'enhanced') return model;
  throw new RangeError(`The model is 'original' or 'enhanced', not '${model}'.`);
}
