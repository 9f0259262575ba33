# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-heptene
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eq. 2 with table 2. The authors give 0.15 % rms.]
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 363.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 537.52, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [443.689, 1.196692, -0.00065336]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 688.269098617, alpha_p_1_K: 0.00129373240116, drho_dT_kg_m3K: -0.8904360336}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 660.967993609, alpha_p_1_K: 0.00140647904677, drho_dT_kg_m3K: -0.9296376336}
- {T_K: 363.15, p_MPa: 0.1, density_kg_m3: 632.490840601, alpha_p_1_K: 0.00153178381631, drho_dT_kg_m3K: -0.9688392336}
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
digest: sha256:f739f40380bbaccfad73a5437f94a8f849f437a3ce31b9ba73c2221ab3e1b839
