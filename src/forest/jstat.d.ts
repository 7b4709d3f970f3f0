declare module 'jstat' {
  const jStat: {
    gamma: {
      cdf(x: number, shape: number, scale: number): number;
      inv(p: number, shape: number, scale: number): number;
    };
  };
  export default jStat;
}
