# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-octene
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
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 338.15, T_scale: 35.0}
coefficients:
  a:
    unit: kg/m3
    values: [676.4466272235787, -30.849499997143297, -0.619213520213044]
  c:
    unit: J/(kg K)
    values: [2290.8491062838875, 128.28082516621436, 4.415751302993126, 1.1140986379765991, 0.4702464229114886]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.676913701, cp_J_kgK: 2166.34018021, alpha_p_1_K: 0.00119719583236,
  drho_dT_kg_m3K: -0.846030655906}
- {T_K: 338.15, p_MPa: 0.1, density_kg_m3: 676.446627224, cp_J_kgK: 2290.84910628, alpha_p_1_K: 0.00130300640163,
  drho_dT_kg_m3K: -0.881414285633}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.977913706, cp_J_kgK: 2425.13002781, alpha_p_1_K: 0.00142144079026,
  drho_dT_kg_m3K: -0.916797915359}
statistics:
  density_kg_m3: {points: 8, mean_abs_pct: 2.149e-05, bias_pct: -3.74e-12, rms_pct: 2.735e-05, max_abs_pct: 5.272e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 8, mean_abs_pct: 2.841e-05, bias_pct: -6.205e-12, rms_pct: 3.525e-05, max_abs_pct: 6.497e-05,
    form: 'polynomial, T^4'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 4.376e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 5.345e-05, score: 6.282,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.166e-05, score: 15.06,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 5.626e-05, score: 38.49,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 4.282e-05, score: 98.79,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.04571, score: 109.7,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 9.399e-05, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001338, score: 21.34,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.004114, score: 53.98, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.01579, score: 72.42, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001475, score: 78.35,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1068, score: 101.5, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.674e-16
  scatter_pct: 2.735e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: 6.603e-15
  scatter_pct: 3.525e-05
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
    constants: {T_ref: 338.15, T_scale: 35.0}
    coefficients:
      a: [676.4466250083923, -30.849351952758145, -0.6192083529885627, -0.00019606495215540953]
      c: [2290.8491062838875, 128.28082516621436, 4.415751302993126, 1.1140986379765991, 0.4702464229114886]
  - equation: isobar
    constants: {T_ref: 338.15, T_scale: 35.0}
    coefficients:
      a: [676.4466272235787, -30.849499997143297, -0.619213520213044]
      c: [2290.84912208573, 128.28258822482331, 4.415617715253143, 1.1067800481962187, 0.470374508226549, 0.005663894392880122]
  rival_weights: [4.400970778837582, 10.131657741552067]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [1.3549741827954704, -0.06145894715786927, -0.010937172880536987, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.27941281349351077, -0.01652138166842153, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.174447778563284, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, -22.985981618511456, -1.2871994500894537, 0.3166754891645089, 0.00926400686877773, -0.003916696282770979]
    - [0.0, 0.0, 0.0, 0.0, 10.518118428128236, 0.5887953499591604, 0.02304683999311991, 0.00506565221995134]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -4.3851313678707635, -0.2483302113572411, -0.009709110431895408]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.006631394316839779, -0.0022669799241468542]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.01295719179599336]
digest: sha256:9d9740bcdf76efad04ccbc98bb5e7dd3e205311f06a9c9957d257e5a1987589f
