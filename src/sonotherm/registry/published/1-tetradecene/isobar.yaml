# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-tetradecene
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
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 691.57, T_scale: -1.0}
coefficients:
  a:
    unit: kg/m3
    values: [453.077, 0.91353, -0.0002892]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 764.278690721, alpha_p_1_K: 0.000901330732314, drho_dT_kg_m3K: -0.688867872}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 718.280409041, alpha_p_1_K: 0.00101139313123, drho_dT_kg_m3K: -0.726463872}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 669.838387361, alpha_p_1_K: 0.00114066301128, drho_dT_kg_m3K: -0.764059872}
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
digest: sha256:a59d95094ab785cbc126bfcb497e78deb0c16fcea0fc9ef84762832b211bfe0d
