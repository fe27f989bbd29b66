import { Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { Choice } from '../../core/ui/Choice';
import { useDraftFields } from '../../core/ui/drafts';
import { Form } from '../../core/ui/Form';
import type { Shortcut } from '../../core/ui/keyboard';
import { KeyButton } from '../../core/ui/KeyButton';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Section } from '../../core/ui/Section';
import { useNoteTexts } from './texts';

interface Props {
  caseId: number;
  shortcut?: Shortcut;
}

/** What was said about a case after its first report, for the centre and for its crew. */
export function CaseNotes(props: Props) {
  // Each case has a draft of its own.
  return <Notes key={props.caseId} {...props} />;
}

function Notes({ caseId, shortcut }: Props) {
  const t = useNoteTexts();
  const params = { path: { id: caseId } };
  const { data, error } = useQuery({
    queryKey: ['notes', caseId],
    queryFn: async () => (await get(api.GET('/cases/{id}/notes', { params }))).items,
    meta: { follows: ['case'] },
  });
  const { note, adviceToCaller, adviceToCrew } = t.kinds;
  const advises = useCan('viewCases');
  const fields = useDraftFields<Pick<Schemas['CaseNote'], 'kind' | 'text'>>(`note/${caseId}`, {
    kind: 'note',
    text: '',
  });
  const [asked, setAsked] = useState(false);
  const writing = asked || fields.values.text !== '';

  function close() {
    fields.clear();
    setAsked(false);
  }
  const add = useAction(() => get(api.POST('/cases/{id}/notes', { params, body: fields.values })), close);

  return (
    <Section
      title={t.notes}
      tools={
        !writing && (
          <KeyButton shortcut={shortcut} onClick={() => setAsked(true)}>
            {t.add}
          </KeyButton>
        )
      }
    >
      <ProblemNotice error={error} />
      <ul>
        {data?.map(({ id, kind, text, author, time }) => (
          <li key={id}>
            <small className="muted">
              <strong>{t.kinds[kind]}</strong> · {author} · <Time value={time} />
            </small>
            <div className="typed">{text}</div>
          </li>
        ))}
      </ul>
      {writing && (
        <Form action={add} onCancel={close}>
          <Textarea
            label={t.text}
            required
            rows={3}
            autoFocus={asked}
            onFocus={() => setAsked(true)}
            {...fields.text('text')}
          />
          {advises && (
            <Choice label={t.kind} options={{ note, adviceToCaller, adviceToCrew }} {...fields.value('kind')} />
          )}
        </Form>
      )}
    </Section>
  );
}
