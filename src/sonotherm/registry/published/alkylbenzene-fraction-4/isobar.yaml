# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: alkylbenzene-fraction-4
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
constants: {T_ref: 273.15, T_scale: 1.0, rho_273: 890.5}
coefficients:
  a:
    unit: kg/m3
    values: [890.3889, -0.67435, 2.87501e-05]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 890.3889, alpha_p_1_K: 0.000757365685938, drho_dT_kg_m3K: -0.67435, alpha_273_1_K: 0.000757271195957}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 823.241401, alpha_p_1_K: 0.00081215543726, drho_dT_kg_m3K: -0.66859998,
  alpha_273_1_K: 0.000750814126895}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 756.668904, alpha_p_1_K: 0.000876010572783, drho_dT_kg_m3K: -0.66284996,
  alpha_273_1_K: 0.000744357057833}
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
digest: sha256:285c558fb595a2cf1f4d7fa4d45793d09fa7e65b4e06c84508cf5a83da325ad7
