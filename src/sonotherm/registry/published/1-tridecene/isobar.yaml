# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-tridecene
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
constants: {T_ref: 675.26, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [455.499, 0.921293, -0.00028976]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 758.199472926, alpha_p_1_K: 0.000930688872781, drho_dT_kg_m3K: -0.7056478128}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 711.108129094, alpha_p_1_K: 0.00104529337015, drho_dT_kg_m3K: -0.7433166128}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.568313262, alpha_p_1_K: 0.00118050607495, drho_dT_kg_m3K: -0.7809854128}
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
digest: sha256:d8b16c53b6bdad66ebddc19cf9dcb08122f1ffab17ac8d8a08597ec3a63e4d69
