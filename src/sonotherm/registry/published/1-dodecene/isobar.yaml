# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-dodecene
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
constants: {T_ref: 657.53, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [459.536, 0.920885, -0.00027691]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103432888, alpha_p_1_K: 0.000964743651369, drho_dT_kg_m3K: -0.7246222684}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 702.833040692, alpha_p_1_K: 0.00108222084672, drho_dT_kg_m3K: -0.7606205684}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222758996, alpha_p_1_K: 0.00122139078622, drho_dT_kg_m3K: -0.7966188684}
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
digest: sha256:537860fdb71d348cf11cab0cdbf4dcc2b96c7cd51ce14d93b9a88f047470251f
