# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: alkylbenzene-fraction-1
model: isobar
version: 4
software: sonotherm 0.2.0
origins: [measured]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [273.15, 473.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
coefficients:
  a:
    unit: kg/m3
    values: [821.9790196040501, -73.79999372153561, -1.005060882037263, 1.0666612956513175, 0.9248783328138107]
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
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.01706, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.02438, score: 1.542,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.03724, score: 5.055,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.04329, score: 9.228,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.01043, score: 10.0,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.01555, score: 39.56,
  role: rejected}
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
  uncertainty: {drift: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
    coefficients:
      a: [821.8675510921156, -73.79996920907968, -0.05539949181930364, 1.0666573998712752]
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
    coefficients:
      a: [821.8445519992118, -73.01323027717021]
  - equation: isobar
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 894.6}
    coefficients:
      a: [821.9790235550599, -73.43280955691922, -1.0051300306259183, -0.45131132294156373, 0.9249408058400841,
        1.1815568162125016]
  rival_weights: [0.29663562543041794, 0.05122922167211217, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [-0.5308143590137716, 0.04603652964566852, 1.0125568221114676, -0.08485477595943329, -0.044616920792232645]
    - [0.0, 0.8313275444267032, -0.0730645908392843, -0.04476410105240572, 0.0034880246510736457]
    - [0.0, 0.0, -0.6424894256137147, 0.03932505671667849, 0.24248483001606813]
    - [0.0, 0.0, 0.0, -0.22214139696615828, 0.05926456210325536]
    - [0.0, 0.0, 0.0, 0.0, -0.3627553089116387]
digest: sha256:529d9c5b6355e2f4e15dc9b00e6ba8c8fe8d1ce64c42c870254062cdf6c6fdb2
