import { sshPublicKey } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: sshPublicKey(),
  source: 'sshPublicKey()',
  code: 'ERR_SSH_KEY',
  widget: 'TextAreaField',
  accepted: ['ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIAABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZGhscHR4f deploy key'],
  refused: [
    ['ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIAABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZ', 'The key is damaged. Copy it again.'],
    [
      'ssh-rsa AAAAC3NzaC1lZDI1NTE5AAAAIAABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZGhscHR4f',
      'The key is damaged. Copy it again.',
    ],
    [
      'AAAAC3NzaC1lZDI1NTE5AAAAIAABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZGhscHR4f',
      'Start with the type, such as ssh-ed25519.',
    ],
    ['BEGIN OPENSSH PRIVATE KEY', 'This is a private key. Paste the .pub file instead.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Systems/sshPublicKey', tags: ['autodocs'] };

export const Try = stories.Try;
