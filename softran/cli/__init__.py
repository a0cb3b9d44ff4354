"""The `softran` command: options, the prompt and how answers are shown. Nothing else imports this package."""
