# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-tetradecene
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
    values: [718.2802120303339, -47.21971425545824, -1.221622707452473, -0.0007687861362360312]
  c:
    unit: J/(kg K)
    values: [2428.40325509096, 275.6699646223948, 18.067108137325707, -8.61138619737876]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 764.279072364, cp_J_kgK: 2179.4117848, alpha_p_1_K: 0.000901377858874,
  drho_dT_kg_m3K: -0.68890423383}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 718.28021203, cp_J_kgK: 2428.40325509, alpha_p_1_K: 0.00101138403958,
  drho_dT_kg_m3K: -0.726457142392}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 669.838106281, cp_J_kgK: 2713.52894165, alpha_p_1_K: 0.00114069505551,
  drho_dT_kg_m3K: -0.764081015827}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.148e-05, bias_pct: -3.794e-12, rms_pct: 2.757e-05, max_abs_pct: 6.303e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 14, mean_abs_pct: 0.000104, bias_pct: -7.105e-11, rms_pct: 0.0001192, max_abs_pct: 0.0002153,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 3.86e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 4.301e-05, score: 0.9892,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 3.931e-05, score: 3.301,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 4.421e-05, score: 10.48,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 5.053e-05, score: 19.72,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 5.83e-05, score: 59.36,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001669, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001843, score: 5.57, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.000188, score: 10.01, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0002143, score: 19.19,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0002494, score: 31.43,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0002908, score: 47.87,
  role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.884e-15
  scatter_pct: 2.757e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: -3.074e-15
  scatter_pct: 0.0001192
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
      a: [718.2802231251356, -47.22024279075807, -1.2216515390853346]
      c: [2428.40325509096, 275.6699646223948, 18.067108137325707, -8.61138619737876]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [718.2801205975583, -47.21973474379575, -1.220810369828853, -0.0007389944297678732, -0.0008357100243085716]
      c: [2428.40325509096, 275.6699646223948, 18.067108137325707, -8.61138619737876]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [718.2802120303339, -47.21971425545824, -1.221622707452473, -0.0007687861362360312]
      c: [2428.402882221093, 275.6701059626297, 18.070437889513578, -8.611591128442493, -0.003432695846576975]
  rival_weights: [0.3374642775893352, 1, 35.936705688597385]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [1.0912006197819828, -0.07173933020252768, -0.07297767835588329, 0.0046865328210423775, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.461211469230094, -0.03029733728383798, -0.0007861801745540071, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.4432699987361839, 0.029216185632332102, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, -0.000387881177722107, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 74.00665360979703, 8.406606227293866, -5.435139806394801, -0.9082441946996277]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 51.96649594064563, 5.754053896224702, 0.401298319302853]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -33.49241900688026, -3.613405876096799]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.012069301738683978]
digest: sha256:a72930beb7076cf0c24fdf0ebc8e6ab3b4b5be913a7088e2b684aa0c09524431
