# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: alkylbenzene-fraction-2
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [measured]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 858.5}
coefficients:
  a:
    unit: kg/m3
    values: [784.4415601336766, -74.68821276062158, -0.12640792104624093, 0.4902331714249755]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 858.513131802, alpha_p_1_K: 0.000849896113425, drho_dT_kg_m3K: -0.729646974043,
  alpha_273_1_K: 0.00084990911362}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 784.441560134, alpha_p_1_K: 0.000952119527526, drho_dT_kg_m3K: -0.746882127606,
  alpha_273_1_K: 0.000869985005948}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 710.117172623, alpha_p_1_K: 0.00103462262174, drho_dT_kg_m3K: -0.734703290884,
  alpha_273_1_K: 0.00085579882456}
statistics:
  density_kg_m3: {points: 9, mean_abs_pct: 0.002861, bias_pct: -2.734e-07, rms_pct: 0.003344, max_abs_pct: 0.005337,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.005688, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.007488, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.01836, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.02451, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.01476, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.05859, role: rejected}
sources:
- source: Abdullaev et al., on the density of narrow alkylbenzene fractions, table 1
  origin: measured
  property: density_kg_m3
  points: 9
  files: [density_isobar.csv]
  digest: sha256:85bfb95906c8b3f0a83eb907f73c9f94b5cdc834e4fffea977d69895541b570b
  u_pct: 0.03205
  u_stated: true
  bias_pct: -2.175e-07
  scatter_pct: 0.003344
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
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 858.5}
    coefficients:
      a: [784.4244755244753, -74.68821548821539, 0.019114219114036303, 0.49023569023509467, -0.14172494172388664]
  covariance_factors:
    density_kg_m3:
    - [-0.25245211044812543, 0.023843719130700634, 0.002801768004099251, -0.00015648032568924572]
    - [0.0, -0.08739675582304439, 0.005028818072066148, 0.048812907848589854]
    - [0.0, 0.0, -0.04093125406705408, 0.005984779715183991]
    - [0.0, 0.0, 0.0, -0.05801013035390023]
digest: sha256:f0e53062fbe3a5cb6a4b240f57f7580313cc3eeca98a88966c3226e9df94277c
