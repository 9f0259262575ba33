# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-tridecene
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
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 368.15, T_scale: 65.0}
coefficients:
  a:
    unit: kg/m3
    values: [711.1080528154682, -48.315657171215946, -1.224365898682783]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 758.199344088, alpha_p_1_K: 0.000930685328672, drho_dT_kg_m3K: -0.705645005752}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 711.108052815, alpha_p_1_K: 0.00104529515548, drho_dT_kg_m3K: -0.743317802634}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 661.568029746, alpha_p_1_K: 0.00118051442089, drho_dT_kg_m3K: -0.780990599517}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.471e-05, bias_pct: -5.13e-12, rms_pct: 3.205e-05, max_abs_pct: 6.349e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 4.079e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.31e-05, score: 3.578,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 3.935e-05, score: 3.829,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 4.392e-05, score: 10.79,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 5.015e-05, score: 29.21,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 5.691e-05, score: 59.17,
  role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: 5.337e-15
  scatter_pct: 3.205e-05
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
      a: [711.1080579902709, -48.31589566267875, -1.2243793461329504, 0.0003469111488177401]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [711.1079141783439, -48.31592897362285, -1.2231015818957884, 0.0003953477034263922, -0.0013145542656941487]
  rival_weights: [1.1780972950209263, 0.11175939113498155]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.7313072993301739, -0.04483563550447892, -0.10472246011908458]
    - [0.0, 0.4565128101696681, -0.05008038345817842]
    - [0.0, 0.0, -0.42923515105260096]
digest: sha256:1bdc33d6d1b418031699add19658dca2578aa76d9674da73852f4f75ad6e8343
