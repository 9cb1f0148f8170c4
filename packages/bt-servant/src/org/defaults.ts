import type { OrgConfig } from "./snapshot.ts";

export const DEFAULT_CONFIG: OrgConfig = {
  max_history_storage: 50,
  max_history_llm: 5,
  check_quotations: true,
  daily_token_budget: null,
  daily_token_budget_per_conversation: null,
};

export const DEFAULT_SCAFFOLD = `## Tone and Register

%% Say how formal answers should be, and how to address an elder, a colleague or a group.

## Word Choice

%% List the words that readers know best, and loanwords or dialect words to stay away from.

## Glossary Overrides

%% Give the key terms that your team has agreed on, one to a line: the source term, then yours.

## Cultural Notes

%% Name the customs, images and sensitive subjects that change how a passage is heard here.

## Examples

%% Show a few sentences that sound natural, each beside one that sounds translated.
`;
