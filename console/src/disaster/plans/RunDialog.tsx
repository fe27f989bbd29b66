import { Checkbox, Group, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Choice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { navigate } from '../../core/ui/route';
import { type Model, useParameters, useRegions } from './queries';
import { usePlanTexts } from './texts';

type Parameter = Schemas['ParameterView'];

/** The centre lists a model's main parameters first. */
const MAIN = { sites: 5, ambulances: 4, simulate: 5 };

export function RunDialog({ region, onClose }: { region?: number; onClose: () => void }) {
  const t = usePlanTexts();
  const regions = useRegions().data ?? [];
  const [chosen, choose] = useState(region);
  const [model, setModel] = useState<Model>('sites');
  const [given, setGiven] = useState<Record<string, string>>({});
  const parameters = useParameters().data?.filter((parameter) => parameter.model === model) ?? [];
  const regionId = chosen ?? regions[0]?.id;
  const start = useAction(
    () => {
      if (regionId === undefined) throw new Error(t.noRunsNote);
      const typed = parameters.flatMap(({ name }) => (given[name] ? [[name, given[name]] as const] : []));
      return get(api.POST('/runs', { body: { region: regionId, model, parameters: Object.fromEntries(typed) } }));
    },
    ({ id }) => {
      onClose();
      navigate('plans', 'runs', id);
    },
  );

  function renderInput({ name, kind, standard }: Parameter) {
    const label = t.parameters[name];
    const value = given[name] ?? '';
    const set = (typed: string) => setGiven({ ...given, [name]: typed });
    if (name === 'study')
      return <Choice<string> key={name} label={label} options={t.studies} value={value} onChange={set} />;
    if (kind === 'flag')
      return (
        <Checkbox key={name} label={label} mt="md" checked={value !== ''} onChange={() => set(value ? '' : 'true')} />
      );
    return (
      <TextInput
        key={name}
        label={label}
        type={kind}
        step="any"
        placeholder={standard ?? ''}
        value={value}
        onChange={(event) => set(event.currentTarget.value)}
      />
    );
  }

  return (
    <FormDialog title={t.newRun} submitLabel={t.start} action={start} onClose={onClose} wide>
      <Group grow>
        <Choice
          label={t.region}
          options={Object.fromEntries(regions.map(({ id, name }) => [id, name]))}
          value={String(regionId)}
          onChange={(id) => choose(Number(id))}
        />
        <Choice label={t.model} options={t.models} value={model} onChange={setModel} />
      </Group>
      <SimpleGrid cols={3}>{parameters.slice(0, MAIN[model]).map(renderInput)}</SimpleGrid>
      <details>
        <summary>{t.moreSettings}</summary>
        <SimpleGrid cols={3} mt="xs">
          {parameters.slice(MAIN[model]).map(renderInput)}
        </SimpleGrid>
      </details>
    </FormDialog>
  );
}
