/** The distinct locations of a file, and the sites that stand for them. */
import type { Site } from '../format/problem.ts';
import { refuse, type Path } from '../format/refuse.ts';
import type { VroomCoordinates, VroomInput, VroomTask } from './input.ts';

export interface Location {
  id: string;
  /** Its place among the locations. */
  rank: number;
  /** Its row in the file's matrices. */
  index?: number;
  coordinates?: VroomCoordinates;
  /** Where the file first names it, by coordinates and by index. */
  coordinatesPath: Path;
  indexPath: Path;
  /** How many tasks are there, and whether a vehicle starts or ends there. */
  tasks: number;
  isStart: boolean;
  isEnd: boolean;
}

/** A site is a location, with the set-up that is paid on coming there from another. */
export interface Spot {
  /** Absent for the start of a vehicle that begins at its first task. */
  location?: Location;
  setup: number;
}

export class Locations {
  readonly all: Location[] = [];
  /** By the id of the site. */
  readonly spots = new Map<string, Spot>();
  private readonly byId = new Map<string, Location>();
  private readonly input: VroomInput;
  private readonly hasMatrices: boolean;

  constructor(input: VroomInput) {
    this.input = input;
    this.hasMatrices = !!input.matrix || Object.values(input.matrices ?? {}).some((it) => it.durations ?? it.costs);
  }

  ofTask({ location, location_index }: VroomTask, path: Path): Location {
    const found = this.find(location, location_index, path, 'location');
    found.tasks++;
    return found;
  }

  ofVehicle(place: number): { start?: Location; end?: Location } {
    const vehicle = this.input.vehicles[place];
    const [start, end] = (['start', 'end'] as const).map((key) => {
      const [coordinates, index] = [vehicle[key], vehicle[`${key}_index`]];
      return coordinates || index !== undefined ? this.find(coordinates, index, ['vehicles', place], key) : undefined;
    });
    if (!start && !end) refuse(this.input, ['vehicles', place], 'This has neither a start nor an end. Give it one.');
    if (start) start.isStart = true;
    if (end) end.isEnd = true;
    return { start, end };
  }

  /** The id of the site for a location, which is made if need be. */
  site(location: Location | undefined, setup = 0): string {
    const id = (location?.id ?? 'anywhere') + (setup ? ` setup ${setup}` : '');
    this.spots.set(id, { location, setup });
    return id;
  }

  private find(
    coordinates: VroomCoordinates | undefined,
    given: number | undefined,
    path: Path,
    key: string,
  ): Location {
    const [coordinatesPath, indexPath] = [key, `${key}_index`].map((name) => [...path, name]);
    const index = this.hasMatrices ? given : undefined;
    if (this.hasMatrices && index === undefined) {
      refuse(this.input, indexPath, 'This is missing, and the file has matrices. Add its row in them.');
    }
    const id = index?.toString() ?? coordinates?.join();
    if (id === undefined) refuse(this.input, coordinatesPath, 'This is missing, and the file has no matrices. Add it.');
    let location = this.byId.get(id);
    if (!location) {
      const uses = { tasks: 0, isStart: false, isEnd: false };
      location = { id, rank: this.all.length, index, coordinatesPath, indexPath, ...uses };
      this.all.push(location);
      this.byId.set(id, location);
    }
    location.coordinates ??= coordinates;
    return location;
  }
}

export function toSite(id: string, location: Location | undefined): Site {
  const [lon, lat] = location?.coordinates ?? [];
  return { id, ...(location && { name: `location ${location.id}` }), ...(lon !== undefined && { lat, lon }) };
}
