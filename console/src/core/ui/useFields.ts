import { useState } from 'react';

type KeysOf<Values, T> = { [K in keyof Values]: Values[K] extends T ? K : never }[keyof Values];

export type Fields<Values> = ReturnType<typeof bindFields<Values>>;

/** Typed props that tie an input to one of a form's values. */
export function bindFields<Values>(values: Values, setValues: (values: Values) => void) {
  const set = (changes: Partial<Values>) => setValues({ ...values, ...changes });
  const setOne = (key: keyof Values, value: unknown) => setValues({ ...values, [key]: value });
  return {
    values,
    set,
    text: (key: KeysOf<Values, string>) => ({
      value: values[key] as string,
      onChange: (event: { currentTarget: { value: string } }) => setOne(key, event.currentTarget.value),
    }),
    check: (key: KeysOf<Values, boolean>) => ({
      checked: values[key] as boolean,
      onChange: (event: { currentTarget: { checked: boolean } }) => setOne(key, event.currentTarget.checked),
    }),
    value: <K extends keyof Values>(key: K) => ({
      value: values[key],
      onChange: (value: Values[K]) => setOne(key, value),
    }),
  };
}

/** A form's values. They start from a copy, so a live update never changes what is being typed. */
export function useFields<Values>(initial: Values | (() => Values)): Fields<Values> {
  const [values, setValues] = useState(initial);
  return bindFields(values, setValues);
}

export const orNull = (text: string) => text.trim() || null;
