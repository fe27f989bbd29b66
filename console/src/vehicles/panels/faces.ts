import {
  IconAmbulance,
  IconBarrierBlock,
  IconCarCrash,
  IconFiretruck,
  IconShieldStar,
  IconTool,
} from '@tabler/icons-react';
import type { Schemas } from '../../core/api/types';

export type Face = Schemas['Display']['face'];

export const FACE_ICONS = {
  ambulance: IconAmbulance,
  fire: IconFiretruck,
  police: IconShieldStar,
  accident: IconCarCrash,
  closure: IconBarrierBlock,
  test: IconTool,
} satisfies Record<Exclude<Face, 'dark'>, unknown>;
