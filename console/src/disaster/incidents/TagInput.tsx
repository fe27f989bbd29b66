import { ActionIcon, Group, TextInput } from '@mantine/core';
import { IconQrcode } from '@tabler/icons-react';
import { type Ref, useEffect, useEffectEvent, useRef, useState } from 'react';
import { Dialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { useIncidentTexts } from './texts';

const LOOK_EVERY_MS = 200;

interface Props {
  ref: Ref<HTMLInputElement>;
  value: string;
  onChange: (tag: string) => void;
  onCamera: (tag: string) => void;
}

/** Takes a tag from a reader that types like a keyboard, from the keyboard itself, or from the camera. */
export function TagInput({ ref, value, onChange, onCamera }: Props) {
  const t = useIncidentTexts();
  const [looking, setLooking] = useState(false);
  return (
    <Group gap={6} wrap="nowrap" align="end">
      <TextInput
        ref={ref}
        label={t.tag}
        size="lg"
        flex={1}
        required
        maxLength={64}
        pattern="[^.\/\\;%][^\/\\;%]*"
        autoFocus
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
      <ActionIcon variant="default" size="input-lg" aria-label={t.camera} onClick={() => setLooking(true)}>
        <IconQrcode />
      </ActionIcon>
      {looking && (
        <Dialog title={t.camera} onClose={() => setLooking(false)}>
          <Camera
            onRead={(tag) => {
              setLooking(false);
              onCamera(tag);
            }}
          />
        </Dialog>
      )}
    </Group>
  );
}

function Camera({ onRead }: { onRead: (tag: string) => void }) {
  const t = useIncidentTexts();
  const video = useRef<HTMLVideoElement>(null);
  const [failed, setFailed] = useState(false);
  const read = useEffectEvent(onRead);
  useEffect(() => {
    const closing = new AbortController();
    if (video.current)
      watch(video.current, closing.signal).then(
        (tag) => tag && read(tag),
        () => setFailed(true),
      );
    return () => closing.abort();
  }, []);
  return failed ? <Notice warning>{t.noCamera}</Notice> : <video ref={video} autoPlay muted playsInline width="100%" />;
}

async function watch(video: HTMLVideoElement, closed: AbortSignal) {
  const { default: decode } = await import('qr/decode.js');
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: 'environment' } });
  video.srcObject = stream;
  try {
    while (!closed.aborted) {
      try {
        const frame = new OffscreenCanvas(video.videoWidth, video.videoHeight).getContext('2d');
        frame?.drawImage(video, 0, 0);
        if (frame) return decode(frame.getImageData(0, 0, video.videoWidth, video.videoHeight));
      } catch {
        // The camera has no picture yet, or there is no code in it.
      }
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    }
    return undefined;
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
