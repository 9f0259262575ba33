# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-decene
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
constants: {T_ref: 616.89, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [447.229, 1.050604, -0.0004461]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 732.934632412, alpha_p_1_K: 0.00105150601148, drho_dT_kg_m3K: -0.770685172}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 680.955323732, alpha_p_1_K: 0.00121693471381, drho_dT_kg_m3K: -0.828678172}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 625.206470052, alpha_p_1_K: 0.0014182053681, drho_dT_kg_m3K: -0.886671172}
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
digest: sha256:623eebaae2903fd99609f5baac36ade2ddbab7e98ef818479ab35658455bb7a7
