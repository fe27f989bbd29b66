// Only types come from the generated file, so the build does without it. `npm run types` writes it.
import type { components, paths } from '../../../generated/openapi';

export type Paths = { [P in keyof paths as P extends `/api/v1${infer Rest}` ? Rest : never]: paths[P] };

/** What may be null may also be left out of a request, so the schemas mark it optional. An answer always has it. */
export type Complete<T> = T extends object ? { [K in keyof T]-?: Complete<T[K]> } : T;

/** A capability names its own types from these. */
export type Schemas = Complete<components['schemas']>;

export type Me = Schemas['Me'];
export type Permission = Me['permissions'][number];
export type User = Schemas['User'];
export type Token = Schemas['Token'];
export type JournalEntry = Schemas['Entry'];
export type Code = Schemas['Problem']['code'];

export type MapSummary = Schemas['MapInfo'];
export type Place = Schemas['FoundPlace'];

export type LocalName = Schemas['LocalName'];
export type Route = Schemas['RouteView'];
export type Criterion = Route['by'];
export type RoadMark = Schemas['RoadMark'];
export type ListedMark = Schemas['ListedMark'];
export type SpeedRow = Schemas['SpeedRow'];
export type ImportPreview = Schemas['Preview'];
export type Station = Schemas['Station'];
export type Hospital = Schemas['HospitalState'];
export type Unit = Schemas['Unit'];
export type UnitStatus = Unit['status'];

export type Case = Schemas['Case'];
export type Priority = Case['priority'];
export type Closure = NonNullable<Case['closure']>;
export type Ranking = Schemas['Candidates'];
export type Candidate = Schemas['Candidate'];
export type Mission = Schemas['Mission'];
export type Step = Exclude<keyof Mission['times'], 'assigned'>;

export interface Point {
  lat: number;
  lon: number;
}
