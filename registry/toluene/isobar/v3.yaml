# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: toluene
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [283.15, 373.15]
  p_MPa: [0.1, 0.1]
  by_column:
    cp_J_kgK:
      T_K: [298.15, 308.15]
      p_MPa: [0.1, 0.1]
constants: {T_ref: 328.15, T_scale: 45.0}
coefficients:
  a:
    unit: kg/m3
    values: [834.0035623388384, -42.8643845294088, -0.9365621028351026, -0.23998069978193975]
  c:
    unit: J/(kg K)
    values: [1797.0, 144.0]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 876.171365465, alpha_p_1_K: 0.00105791588944, drho_dT_kg_m3K: -0.926915609402}
- {T_K: 328.15, p_MPa: 0.1, density_kg_m3: 834.003562339, alpha_p_1_K: 0.00114213166639, drho_dT_kg_m3K: -0.952541878431}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 789.962635007, alpha_p_1_K: 0.0012787510818, drho_dT_kg_m3K: -1.0101655741}
- {T_K: 298.15, p_MPa: 0.1, density_kg_m3: 862.234674261, cp_J_kgK: 1701.0, alpha_p_1_K: 0.00108079906465, drho_dT_kg_m3K: -0.931902429452}
statistics:
  density_kg_m3: {points: 10, mean_abs_pct: 0.0002786, bias_pct: -5.853e-10, rms_pct: 0.0003421, max_abs_pct: 0.0006098,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 3, mean_abs_pct: 0.0, bias_pct: 0.0, rms_pct: 0.0, max_abs_pct: 0.0, form: 'polynomial, T^1'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0005702, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.000537, score: 2.827,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0005947, score: 11.92,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.000777, score: 30.7,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.007953, score: 50.31,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.001102, score: 67.96,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 3.0e-07, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: null, score: null, role: rival}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 10
  files: [density.csv]
  digest: sha256:f211d2aa76177148d05a4771efc2db90578fbd0d2dc4e86b6af85131ebb51560
  u_pct: 0.02
  u_stated: true
  bias_pct: 4.49e-15
  scatter_pct: 0.0003421
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 3
  files: [cp.csv]
  digest: sha256:d03eadb1de2ea2d92b837aed948e44e03b335deb6156264e33d85e27f34cecdd
  u_pct: 0.5
  u_stated: true
  bias_pct: 0.0
  scatter_pct: 0.0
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
    constants: {T_ref: 328.15, T_scale: 45.0}
    coefficients:
      a: [834.0014619094932, -42.8647359048851, -0.9184940763665148, -0.23949474135905752, -0.017848247377185537]
      c: [1797.0, 144.0]
  - equation: isobar
    constants: {T_ref: 328.15, T_scale: 45.0}
    coefficients:
      a: [834.0035623388384, -42.8643845294088, -0.9365621028351026, -0.23998069978193975]
      c: [1797.0000000000002, 144.00000000000082, 1.0132450434519372e-12]
  - equation: isobar
    constants: {T_ref: 328.15, T_scale: 45.0}
    coefficients:
      a: [834.0035623388384, -42.8643845294088, -0.9365621028351026, -0.23998069978193975]
      c: [1797.8585, 148.764675, 8.6923125, 5.215387499999999]
  rival_weights: [1, 10000.0, 1.0]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.17980793559267083, -0.009227298180264536, -0.06166830625352316, 0.0031372844366476613, 0.0, 0.0]
    - [0.0, 0.3474283633820738, -0.017939596773345924, -0.0005113451218067778, 0.0, 0.0]
    - [0.0, 0.0, 0.15273465561015706, -0.007938191920299853, 0.0, 0.0]
    - [0.0, 0.0, 0.0, -0.0075003287695290955, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 11.67724768819852, 9.11816929381309]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 9.857213474239165]
digest: sha256:59c0ea5a562f027270c40ccd2297d4876f221f17ed14e8a86e4ad37c2544d899
