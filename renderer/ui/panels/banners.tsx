import { CircleAlert, Info, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useApp } from '../context/app-context';
import type { Banner } from '../../workspace/messages';

function BannerCard({ banner }: { banner: Banner }): JSX.Element {
  const { attempt, dismiss } = useApp().workspace.messages;
  const { tone, text, choices = [] } = banner;
  const Icon = tone === 'problem' ? CircleAlert : Info;
  return (
    <div class={`banner ${tone}`} role={tone === 'problem' ? 'alert' : 'status'}>
      <Icon aria-hidden="true" />
      <p>{text}</p>
      {choices.map(({ label, run }) => (
        <button
          key={label}
          type="button"
          onClick={() => {
            if (!banner.applies) dismiss(banner);
            attempt(run);
          }}
        >
          {label}
        </button>
      ))}
      <button type="button" class="icon" aria-label="Dismiss" title="Dismiss" onClick={() => dismiss(banner)}>
        <X aria-hidden="true" />
      </button>
    </div>
  );
}

export function Banners(): JSX.Element {
  const { workspace, view } = useApp();
  const {
    progress,
    messages: { banners },
  } = workspace;
  // A notice can wait until the class has seen the slides, but a failure cannot.
  const isHeldBack = ({ tone }: Banner): boolean => tone === 'notice' && view.mode.value === 'presenting';
  const job = progress.job.value;
  return (
    <div class="banners">
      {banners.value
        .filter((banner) => !isHeldBack(banner) && (banner.applies?.() ?? true))
        .map((banner) => (
          <BannerCard key={banner.text} banner={banner} />
        ))}
      {job && (
        <div class="banner progress">
          <p>{job.label}</p>
          <progress aria-label={job.label} {...(job.fraction !== undefined && { value: job.fraction })} />
          <button type="button" onClick={job.cancel}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
}
