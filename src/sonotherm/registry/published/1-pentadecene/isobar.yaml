# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-pentadecene
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eq. 2 with table 2. The authors give 0.2 % rms.]
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 706.66, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [458.46, 0.857776, -0.00021547]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 769.498299388, alpha_p_1_K: 0.000888744525029, drho_dT_kg_m3K: -0.6838874006}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 724.135257599, alpha_p_1_K: 0.0009831015589, drho_dT_kg_m3K: -0.7118985006}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 676.95149431, alpha_p_1_K: 0.00109300238912, drho_dT_kg_m3K: -0.7399096006}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Khasanshin and Poddubskij, on the density of liquid 1-alkenes (in Russian)', origin: published, property: density_kg_m3}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:fde48ac9e17b22ba0c916e1bb43beca84c3866982a7591bdce6d27695fd30fe3
