import type { StartingPoint } from '../../../elements/playground/starting-points.ts';
import { exhibits, stillOf } from '../../gallery/gallery.ts';

export function GET(): Response {
  return Response.json(
    exhibits().map(
      (exhibit): StartingPoint => ({ ...exhibit.program, kind: exhibit.kind, picture: stillOf(exhibit).url }),
    ),
  );
}
