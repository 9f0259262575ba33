# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: alkylbenzene-fraction-1
model: isobar
version: 2
software: sonotherm 0.2.0
origins: [measured]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
coefficients:
  a:
    unit: kg/m3
    values: [821.9790196040501, -73.79999372153561, -1.005060882037263, 1.0666612956513177, 0.9248783328138106]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 894.632169481, alpha_p_1_K: 0.000808034898228, drho_dT_kg_m3K: -0.722894014018,
  alpha_273_1_K: 0.00080806395486}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 821.979019604, alpha_p_1_K: 0.000897833058526, drho_dT_kg_m3K: -0.737999937215,
  alpha_273_1_K: 0.000824949628007}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 749.165504629, alpha_p_1_K: 0.000919831703964, drho_dT_kg_m3K: -0.689106182674,
  alpha_273_1_K: 0.000770295308153}
statistics:
  density_kg_m3: {points: 9, mean_abs_pct: 0.006636, bias_pct: -1.555e-06, rms_pct: 0.007701, max_abs_pct: 0.01387,
    form: 'polynomial, T^4'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.01706, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.02438, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.03724, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.04329, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.01043, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.01555, role: rejected}
sources:
- source: Abdullaev et al., on the density of narrow alkylbenzene fractions, table 1
  origin: measured
  property: density_kg_m3
  points: 9
  files: [density_isobar.csv]
  digest: sha256:09bb4dd5a0fa4b2aebfc5245d2379de85bdf0a9e0f4789fe2f1c16cc8e74a476
  u_pct: 0.03057
  u_stated: true
  bias_pct: -1.258e-06
  scatter_pct: 0.0077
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
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
    coefficients:
      a: [821.8675510921156, -73.79996920907968, -0.05539949181930363, 1.0666573998712752]
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
    coefficients:
      a: [821.8445519992118, -73.01323027717021]
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
    coefficients:
      a: [821.9790235550599, -73.43280955691922, -1.005130030625918, -0.45131132294156356, 0.924940805840084, 1.1815568162125016]
  rival_weights: [0.29663562543041866, 0.05122922167211211, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [-0.2654836445049333, 0.021358595736976023, 0.11456088975203474, -0.000312612228181533, -0.08921298608665232]
    - [0.0, 0.19018482413548604, -0.014664392300046347, -0.19594622358179603, 0.009994936197413345]
    - [0.0, 0.0, -0.4559068427913028, 0.006230768230185568, 0.4184754053032626]
    - [0.0, 0.0, 0.0, -0.10998457831658567, 0.006149229957491453]
    - [0.0, 0.0, 0.0, 0.0, 0.11263211851660038]
digest: sha256:418cf541e0467b5b22246c724d137f68b9013d44342de32cd750c59eb1fd94fb
