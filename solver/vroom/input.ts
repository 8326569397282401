/** VROOM's input document, as far as it is read. `docs/vroom.md` gives the meaning of every field. */

export type VroomWindow = [start: number, end: number];
export type VroomCoordinates = [lon: number, lat: number];

export interface VroomInput {
  vehicles: VroomVehicle[];
  jobs?: VroomJob[];
  shipments?: VroomShipment[];
  matrices?: Record<string, VroomMatrices>;
  /** The older name of `matrices.car.durations`. */
  matrix?: number[][];
}

export interface VroomMatrices {
  durations?: number[][];
  distances?: number[][];
  costs?: number[][];
}

/** A job, or one end of a shipment. */
export interface VroomTask {
  id: number;
  description?: string;
  location?: VroomCoordinates;
  location_index?: number;
  setup?: number;
  service?: number;
  setup_per_type?: Record<string, number>;
  service_per_type?: Record<string, number>;
  time_windows?: VroomWindow[];
}

export interface VroomJob extends VroomTask {
  /** The older name of `delivery`. */
  amount?: number[];
  delivery?: number[];
  pickup?: number[];
  skills?: number[];
  priority?: number;
}

export interface VroomShipment {
  pickup: VroomTask;
  delivery: VroomTask;
  amount?: number[];
  skills?: number[];
  priority?: number;
}

export interface VroomVehicle {
  id: number;
  profile?: string;
  description?: string;
  type?: string;
  start?: VroomCoordinates;
  start_index?: number;
  end?: VroomCoordinates;
  end_index?: number;
  capacity?: number[];
  costs?: { fixed?: number; per_hour?: number; per_km?: number; per_task_hour?: 0 };
  skills?: number[];
  time_window?: VroomWindow;
  breaks?: VroomBreak[];
  speed_factor?: number;
  max_tasks?: number;
  max_travel_time?: number;
  max_distance?: number;
  steps?: VroomStep[];
}

export interface VroomBreak {
  id: number;
  description?: string;
  service: number;
  /** One at most. */
  time_windows?: VroomWindow[];
}

export interface VroomStep {
  type: 'start' | 'job' | 'pickup' | 'delivery' | 'break' | 'end';
  id?: number;
}
