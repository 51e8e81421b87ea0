import fc from 'fast-check';

export const mostly = (usual, ...others) => fc.constantFrom(usual, usual, usual, ...others);

export const randomOptions = fc.record({
  seed: fc.nat(100),
  cuts: fc.constantFrom('none', 'none', 'capacity', '3src', 'r1c', 'capacity,r1c', 'r1c6', '4src,5src,5:4:3:2:1:1:1/7'),
  memory: fc.constantFrom('node', 'arc', 'full'),
  reach: mostly('wide', 'paper'),
  ngSize: fc.constantFrom(1, 2, 4, 8),
  ngLimit: fc.constantFrom(1, 4, 16),
  elementary: mostly(false, true),
  heuristic: mostly(false, true),
  lp: mostly('dense', 'highs'),
  finish: fc.constantFrom('branch', 'mip'),
  rollback: fc.constantFrom('round', 'blame', 'off'),
  smoothing: fc.boolean(),
  completionBounds: fc.boolean(),
  columnPool: fc.boolean(),
  fixing: fc.boolean(),
  enumeration: fc.boolean(),
  strongBranching: fc.boolean(),
  tailingOff: fc.boolean(),
  roughRounds: mostly(true, false),
  blameSteering: mostly(true, false),
  // What only large instances reach by themselves.
  parameters: fc.constantFrom(
    '',
    '',
    'frugalEffort=0,cheapEffort=0,enumerationRoutes=20',
    'longRoutes=3,longRoutesEffort=0.2',
    'frugalEffort=0,dearPricing=30,divePause=0,divePaths=200,enumerationRoutes=20,probeSteps=1',
    'splittingRows=0,roughColumns=2,frugalEffort=0,shortlist=5',
  ),
});
