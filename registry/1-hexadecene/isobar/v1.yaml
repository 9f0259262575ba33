# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexadecene
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [published, estimated]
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
    values: [729.4260363683317, -45.49441416464489, -0.7074802646767503]
  c:
    unit: J/(kg K)
    values: [2445.4819578323613, 277.6143780518634, 18.193052350370746, -8.679721367356779]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212970268, cp_J_kgK: 2194.7403535, alpha_p_1_K: 0.000875915886953,
  drho_dT_kg_m3K: -0.678145440543}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 729.426036368, cp_J_kgK: 2445.48195783, alpha_p_1_K: 0.000959540829604,
  drho_dT_kg_m3K: -0.699914064071}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224141939, cp_J_kgK: 2732.60966687, alpha_p_1_K: 0.0010562897932,
  drho_dT_kg_m3K: -0.7216826876}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.861e-05, bias_pct: -5.767e-12, rms_pct: 3.394e-05, max_abs_pct: 6.632e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 14, mean_abs_pct: 9.01e-05, bias_pct: 1.063e-10, rms_pct: 0.0001031, max_abs_pct: 0.0001628,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 4.028e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.141e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 4.742e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 5.772e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 4.888e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0001364, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001296, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.000165, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0002762, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0003653, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0007203, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.001161, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: -8.79e-15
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
  bias_pct: 1.594e-10
  scatter_pct: 0.0001031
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
      a: [729.4260267439319, -45.49393052697694, -0.7074552488084602, -0.0007035703494463082]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      c: [2445.4811261444074, 277.61469331245536, 18.20047938181131, -8.680178467072885, -0.007656647976691934]
  covariance_factors:
    density_kg_m3:
    - [-0.7294260472738228, 0.0454941581031268, 0.0007075278649592982, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.11845287857564574, 0.007396954936441383, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0002442295443189426, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, -73.3644589564084, -8.329178130178212, -0.5458735599825086, 0.26038597524489837]
    - [0.0, 0.0, 0.0, 0.0, -11.919463986933572, -1.3122906741753444, -0.09122493316118445]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.006704736655446106, 0.0030938930300938297]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.011920761491364368]
digest: sha256:6652c9fb49366dd5c2ed022aa64e1e01224167fd4fc4086d68f6ecabf02c4b8c
