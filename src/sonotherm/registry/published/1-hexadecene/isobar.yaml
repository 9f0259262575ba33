# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexadecene
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eq. 2 with table 2. The authors give 0.1 % rms.]
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 720.66, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [461.89, 0.817981, -0.00016747]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212781231, alpha_p_1_K: 0.000875909332731, drho_dT_kg_m3K: -0.6781402006}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 729.426107442, alpha_p_1_K: 0.000959536947552, drho_dT_kg_m3K: -0.6999113006}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224312153, alpha_p_1_K: 0.00105628910998, drho_dT_kg_m3K: -0.7216824006}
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
digest: sha256:4743c1bdc9d7453ce7f836b8dfe4011b69bbd291209dca58b42ea96879666d3e
