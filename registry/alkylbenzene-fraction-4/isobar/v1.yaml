# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: alkylbenzene-fraction-4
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
constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 890.5}
coefficients:
  a:
    unit: kg/m3
    values: [823.2329019640507, -66.46396935326534, 0.2943737984884415, -0.5279481409814384]
check_values:
- {T_K: 273.15, p_MPa: 0.1, density_kg_m3: 890.519193257, alpha_p_1_K: 0.000770747692952, drho_dT_kg_m3K: -0.686365613732,
  alpha_273_1_K: 0.000770764305145}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 823.232901964, alpha_p_1_K: 0.000807353170588, drho_dT_kg_m3K: -0.664639693533,
  alpha_273_1_K: 0.000746366865281}
- {T_K: 473.15, p_MPa: 0.1, density_kg_m3: 756.535358268, alpha_p_1_K: 0.000891684247695, drho_dT_kg_m3K: -0.674590661792,
  alpha_273_1_K: 0.000757541450637}
statistics:
  density_kg_m3: {points: 9, mean_abs_pct: 0.003506, bias_pct: -4.986e-07, rms_pct: 0.004259, max_abs_pct: 0.009338,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.01211, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.01195, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.02428, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.02691, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0211, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.02367, role: rejected}
sources:
- source: Abdullaev et al., on the density of narrow alkylbenzene fractions, table 1
  origin: measured
  property: density_kg_m3
  points: 9
  files: [density_isobar.csv]
  digest: sha256:9b96a36bba0ccd6b29caeddc055f931d223594d80b3016c4687ffa503089dd2f
  u_pct: 0.03049
  u_stated: true
  bias_pct: -4.079e-07
  scatter_pct: 0.004259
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
    constants: {T_ref: 373.15, T_scale: 100.0, rho_273: 890.5}
    coefficients:
      a: [823.2023310023312, -66.46397306397282, 0.5547785547779628, -0.5279461279467673, -0.2536130536124767]
  covariance_factors:
    density_kg_m3:
    - [-0.25279311196429544, 0.02011922744320805, 0.00476037433297417, 0.00016005344826037197]
    - [0.0, -0.10207168088864278, 0.004097034377393402, 0.07346644984668278]
    - [0.0, 0.0, -0.05411829865495349, 0.0055754596015835794]
    - [0.0, 0.0, 0.0, -0.06885996607854943]
digest: sha256:c2e5dc34eb7a8901499f6c84e174480b825864218c583ab9017edbfc0911af8e
