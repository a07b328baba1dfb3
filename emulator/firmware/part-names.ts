export type PartName = 'applesoftRoutines' | 'cards' | 'files' | 'hires' | 'monitor' | 'processor' | 'shortCuts';

/** The optional parts that may provide the entry at an address, if the core does not. The likelier comes first. */
export function partsAt(address: number): PartName[] {
  if (address < 0x100) return ['applesoftRoutines'];
  if (address < 0xc000) return ['files'];
  if (address < 0xd000) return ['cards'];
  if (address < 0xf3d8) return ['applesoftRoutines'];
  return address < 0xf800 ? ['hires', 'applesoftRoutines'] : ['monitor'];
}
