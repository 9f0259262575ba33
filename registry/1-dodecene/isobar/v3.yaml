# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-dodecene
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [published, estimated]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 368.15, T_scale: 65.0}
coefficients:
  a:
    unit: kg/m3
    values: [702.8328158278861, -49.44041439686966, -1.1697068830796231]
  c:
    unit: J/(kg K)
    values: [2405.6333950120775, 273.09146643828615, 17.895887273617227, -8.540434769185811]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103523342, cp_J_kgK: 2158.97825062, alpha_p_1_K: 0.000964754865894,
  drho_dT_kg_m3K: -0.724630778934}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 702.832815828, cp_J_kgK: 2405.63339501, alpha_p_1_K: 0.00108222288832,
  drho_dT_kg_m3K: -0.760621759952}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222694548, cp_J_kgK: 2688.08031395, alpha_p_1_K: 0.00122138151222,
  drho_dT_kg_m3K: -0.79661274097}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 3.616e-05, bias_pct: -8.8e-12, rms_pct: 4.197e-05, max_abs_pct: 7.795e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 14, mean_abs_pct: 7.051e-05, bias_pct: -4.071e-11, rms_pct: 9.023e-05, max_abs_pct: 0.0001659,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 5.341e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 5.114e-05, score: 0.8161,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 5.661e-05, score: 6.459,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 5.787e-05, score: 20.17,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 6.492e-05, score: 38.1,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 7.192e-05, score: 58.18,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001263, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.00014, score: 5.671, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001411, score: 9.784,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001489, score: 16.79,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0001735, score: 29.07,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.000198, score: 44.89, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 6.548e-15
  scatter_pct: 4.197e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: -4.875e-15
  scatter_pct: 9.023e-05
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
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [702.8328281176446, -49.44096142514308, -1.1697388202726962, 0.0007957554642723351]
      c: [2405.6333950120775, 273.09146643828615, 17.895887273617227, -8.540434769185811]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [702.8328026093861, -49.4409675432401, -1.1695121607532466, 0.0008046516854533731, -0.00023319391015083098]
      c: [2405.6333950120775, 273.09146643828615, 17.895887273617227, -8.540434769185811]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [702.8328158278861, -49.44041439686966, -1.1697068830796231]
      c: [2405.633578930721, 273.0913967221169, 17.894244868776266, -8.540333686995728, 0.0016931817192187234]
  rival_weights: [1, 0.02321864854243988, 144.95017015418202]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [1.4157498105476265, -0.09705611237538639, -0.054547611726319424, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.45126996937454195, -0.052064708358690245, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.4329759387110842, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 73.31273166519567, 8.32798338243845, -5.38422538818641, -0.9000121570089563]
    - [0.0, 0.0, 0.0, 0.0, 51.47922221498488, 5.7000594444660795, 0.3975121200362559]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -33.178350052907675, -3.5794456971682806]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.011956129539549911]
digest: sha256:b0e238f2fa989f26b9fec3fb49405791e06d9d13398d2f69736b8ca0f4f9dc2f
