# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexadecene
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
    values: [729.4260363683316, -45.49441416464489, -0.7074802646767602]
  c:
    unit: J/(kg K)
    values: [2445.4819578367524, 277.614378055173, 18.193052349284468, -8.679721369370306]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212970268, cp_J_kgK: 2194.7403535, alpha_p_1_K: 0.000875915886953,
  drho_dT_kg_m3K: -0.678145440543}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 729.426036368, cp_J_kgK: 2445.48195784, alpha_p_1_K: 0.000959540829604,
  drho_dT_kg_m3K: -0.699914064071}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224141939, cp_J_kgK: 2732.60966687, alpha_p_1_K: 0.0010562897932,
  drho_dT_kg_m3K: -0.7216826876}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.861e-05, bias_pct: -5.751e-12, rms_pct: 3.394e-05, max_abs_pct: 6.632e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 14, mean_abs_pct: 9.01e-05, bias_pct: -5.311e-11, rms_pct: 0.0001031, max_abs_pct: 0.0001628,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 4.319e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.063e-05, score: 0.3216,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 4.25e-05, score: 4.378,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 3.977e-05, score: 15.62,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 4.042e-05, score: 30.78,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 4.716e-05, score: 43.09,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001443, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001536, score: 4.54, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.000172, score: 11.6, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001889, score: 19.72,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0001409, score: 31.65,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0002204, score: 32.04,
  role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.07e-15
  scatter_pct: 3.394e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 8.45e-15
  scatter_pct: 0.0001031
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
      a: [729.4260267440666, -45.4939305268964, -0.7074552489200456, -0.0007035704675409192]
      c: [2445.4819578367524, 277.614378055173, 18.193052349284468, -8.679721369370306]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [729.4259444033033, -45.493948023670505, -0.7067235457910345, -0.0006781263815766582, -0.0007528166883239313]
      c: [2445.4819578367524, 277.614378055173, 18.193052349284468, -8.679721369370306]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [729.4260363683316, -45.49441416464489, -0.7074802646767602]
      c: [2445.4811261464934, 277.6146933165538, 18.200479396357824, -8.680178469856534, -0.007656663172330605]
  rival_weights: [1, 0.05703955743196377, 7.325156761519036]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.7501715322663454, -0.04221831273226447, -0.10704181500047867, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.4684421560599939, -0.04716631611651351, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.4410762730826499, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 74.5271342671254, 8.465908508408605, -5.47339388564516, -0.9148587941498378]
    - [0.0, 0.0, 0.0, 0.0, 52.331961868135515, 5.7945024143558115, 0.4041089242340627]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -33.727949474685516, -3.6387642599631858]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.012154181185039276]
digest: sha256:a5eee646698815a99e95267bd30017460cd2b39e9504fd0c53485395add0176e
