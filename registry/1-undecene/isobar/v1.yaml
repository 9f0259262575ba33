# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-undecene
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
    values: [692.739617852157, -51.68067144097382, -1.5580778489507214]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 742.862211444, alpha_p_1_K: 0.00100576713223, drho_dT_kg_m3K: -0.747146396047}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 692.739617852, alpha_p_1_K: 0.00114774329697, drho_dT_kg_m3K: -0.795087252938}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.500868562, alpha_p_1_K: 0.00131825952281, drho_dT_kg_m3K: -0.843028109829}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.339e-05, bias_pct: -3.684e-12, rms_pct: 2.724e-05, max_abs_pct: 4.914e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.485e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 3.868e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 5.511e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 5.341e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001136, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.000194, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: 2.527e-14
  scatter_pct: 2.724e-05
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
      a: [692.7396205271872, -51.6807836330787, -1.5580847994723683, 0.00016319331698260396]
  covariance_factors:
    density_kg_m3:
    - [-0.6927396245244557, 0.051679997558460304, 0.0015581475406421404]
    - [0.0, -0.11239648361282696, 0.008408902626281948]
    - [0.0, 0.0, 0.0001855715979273354]
digest: sha256:bd053c662f43063478a16174b30dae841365b1e47a872f1a677ecbfff410eae4
