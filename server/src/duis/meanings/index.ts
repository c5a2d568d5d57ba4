// What codes and alerts mean. No check needs this text: reach it through loadMeanings(), and import only its types.
export * from './dcc-alerts';
export * from './device-alerts';
export * from './response-codes';
export * from './retries';
export * from './s1sp-alerts';
export * from './secure-stages';
