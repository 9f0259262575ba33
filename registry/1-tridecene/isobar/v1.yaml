# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-tridecene
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [published]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 368.15, T_scale: 65.0}
coefficients:
  a:
    unit: kg/m3
    values: [711.1080528154687, -48.31565717121598, -1.22436589868281]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 758.199344088, alpha_p_1_K: 0.000930685328672, drho_dT_kg_m3K: -0.705645005752}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 711.108052815, alpha_p_1_K: 0.00104529515548, drho_dT_kg_m3K: -0.743317802634}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.568029746, alpha_p_1_K: 0.00118051442089, drho_dT_kg_m3K: -0.780990599517}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.471e-05, bias_pct: -5.197e-12, rms_pct: 3.205e-05, max_abs_pct: 6.349e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 3.526e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 4.065e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 3.638e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.641e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 4.342e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 9.618e-05, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: -6.207e-14
  scatter_pct: 3.205e-05
  discordant: false
left_out: []
built_on: []
substance: {}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [711.108057990135, -48.315895662461614, -1.2243793460477963, 0.00034691094732442536]
  covariance_factors:
    density_kg_m3:
    - [-0.7111080622957469, 0.04831517482554201, 0.0012244261805899243]
    - [0.0, -0.11541854867952875, 0.007859026618628476]
    - [0.0, 0.0, 0.00022449451195309973]
digest: sha256:963947b6c5f2d134030aa74216a66af61aa20ca9245f79090d74379e8e798859
