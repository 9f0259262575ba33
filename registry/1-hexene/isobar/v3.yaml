# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexene
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [published]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 318.15, T_scale: 15.0}
coefficients:
  a:
    unit: kg/m3
    values: [649.3419048002179, -14.559428571302192, -0.1553572291846115]
  c:
    unit: J/(kg K)
    values: [2255.282380938215, 63.90964285678288, 2.3475000301959104]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, cp_J_kgK: 2193.72023811, alpha_p_1_K: 0.00143114129251,
  drho_dT_kg_m3K: -0.949914274196}
- {T_K: 318.15, p_MPa: 0.1, density_kg_m3: 649.3419048, cp_J_kgK: 2255.28238094, alpha_p_1_K: 0.00149478812971,
  drho_dT_kg_m3K: -0.97062857142}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, cp_J_kgK: 2321.53952383, alpha_p_1_K: 0.0015620871516, drho_dT_kg_m3K: -0.991342868645}
statistics:
  density_kg_m3: {points: 7, mean_abs_pct: 3.372e-05, bias_pct: -9.023e-12, rms_pct: 4.248e-05, max_abs_pct: 7.759e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 7, mean_abs_pct: 5.99e-05, bias_pct: -3.287e-11, rms_pct: 8.108e-05, max_abs_pct: 0.0001569,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 7.434e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 9.912e-05, score: 8.166,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001444, score: 24.09,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001072, score: 68.43,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.0129, score: 70.41,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: null, score: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.0001419, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001892, score: 8.167,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0002837, score: 24.5, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0004245, score: 69.43,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.05607, score: 81.93, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: null, score: null, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: -8.047e-17
  scatter_pct: 4.248e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -1.077e-15
  scatter_pct: 8.108e-05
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
    constants: {T_ref: 318.15, T_scale: 15.0}
    coefficients:
      a: [649.3419047610141, -14.559423218345264, -0.1553571409831309, -6.882394012212856e-06]
      c: [2255.282380938215, 63.90964285678288, 2.3475000301959104]
  - equation: isobar
    constants: {T_ref: 318.15, T_scale: 15.0}
    coefficients:
      a: [649.3419048002179, -14.559428571302192, -0.1553572291846115]
      c: [2255.2823809351576, 63.90964252621602, 2.3475000370770065, 4.2516441579196485e-07]
  rival_weights: [9483.39304202943, 10000.0]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.3262502808422025, -0.007191342936149244, -0.007166252903189383, 0.0, 0.0, 0.0]
    - [0.0, 0.17564169941568564, -0.004450975931293612, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.07174732236429761, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 22.56790884219855, 0.6380439213112628, -0.04442359000057775]
    - [0.0, 0.0, 0.0, 0.0, 6.7848605223891125, 0.2031756421104276]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 1.855349202244925]
digest: sha256:85a07b40f4de3297c35dba35e88fca37e9a61329c48ab763a4f6719a332aa0f7
