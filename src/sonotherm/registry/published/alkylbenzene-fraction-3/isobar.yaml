# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: alkylbenzene-fraction-3
model: isobar
version: published
software: sonotherm 0.1.0
origins: [published]
notes: ['Eq. 2 with table 2, as printed. The authors give 0.07 % as its largest deviation.']
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 273.15, T_scale: 1.0, rho_273: 870.3}
coefficients:
  a:
    unit: kg/m3
    values: [870.279, -0.663133, 2.19976e-05]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 870.279, alpha_p_1_K: 0.000761977480785, drho_dT_kg_m3K: -0.663133, alpha_273_1_K: 0.000761959094565}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 804.185676, alpha_p_1_K: 0.00081913107838, drho_dT_kg_m3K: -0.65873348,
  alpha_273_1_K: 0.000756903918189}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 738.532304, alpha_p_1_K: 0.000885992334331, drho_dT_kg_m3K: -0.65433396,
  alpha_273_1_K: 0.000751848741813}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Abdullaev et al., on the density of narrow alkylbenzene fractions', origin: published, property: density_kg_m3}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:60f2e8e22777220c570e4f102aa81aa7b341717ef527d5a571ecade67b0fa3a4
