// What codes and alerts mean. No check needs this text: reach it through loadMeanings(), and import only its types.
export * from './secure-stages';
