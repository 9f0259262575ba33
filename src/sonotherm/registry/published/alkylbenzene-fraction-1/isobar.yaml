# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: alkylbenzene-fraction-1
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
constants: {T_ref: 273.15, T_scale: 1.0, rho_273: 894.6}
coefficients:
  a:
    unit: kg/m3
    values: [895.133, -0.731329, -5.53293e-06]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 895.133, alpha_p_1_K: 0.000817005964477, drho_dT_kg_m3K: -0.731329, alpha_273_1_K: 0.000817492734183}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 821.9447707, alpha_p_1_K: 0.000891100730985, drho_dT_kg_m3K: -0.732435586,
  alpha_273_1_K: 0.000818729695953}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 748.6458828, alpha_p_1_K: 0.000979825293711, drho_dT_kg_m3K: -0.733542172,
  alpha_273_1_K: 0.000819966657724}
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
digest: sha256:f05dfac906392b85fb572204b76271272b5854616d5eeb1bff7ae44ca6074595
