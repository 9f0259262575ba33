# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-decene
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
    values: [680.9554415774008, -53.864114247689365, -1.8850337875655143]
  c:
    unit: J/(kg K)
    values: [2399.404305001171, 272.38656935492656, 17.852664040378123, -8.52043196747302]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 732.934522038, cp_J_kgK: 2153.39083165, alpha_p_1_K: 0.00105149589485,
  drho_dT_kg_m3K: -0.770677641116}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 680.955441577, cp_J_kgK: 2399.404305, alpha_p_1_K: 0.00121693525029,
  drho_dT_kg_m3K: -0.828678680734}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 625.206293542, cp_J_kgK: 2681.12310643, alpha_p_1_K: 0.00141821944134,
  drho_dT_kg_m3K: -0.886679720351}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 4.797e-05, bias_pct: -1.438e-11, rms_pct: 5.301e-05, max_abs_pct: 8.287e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 14, mean_abs_pct: 8.662e-05, bias_pct: 1.089e-10, rms_pct: 0.0001044, max_abs_pct: 0.0001804,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.64e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 6.979e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 8.943e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001303, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0002504, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0002805, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001603, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.000194, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0002483, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0003221, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0007485, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.00132, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: -3.307e-13
  scatter_pct: 5.301e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: 1.633e-10
  scatter_pct: 0.0001044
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
      a: [680.955428590073, -53.863600910337155, -1.8850000495063886, -0.0007466627986907873]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      c: [2399.4037885944035, 272.38676510466496, 17.857275586620382, -8.520715785733701, -0.004754117591252252]
  covariance_factors:
    density_kg_m3:
    - [-1.3619108955982897, 0.10772649922173236, 0.003770240684734092, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.22089025709291668, 0.01753352795167686, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.00035460176948649765, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, -23.994043135950907, -2.724110058986945, -0.17855342978477826, 0.08520247395785377]
    - [0.0, 0.0, 0.0, 0.0, -3.8982929027138233, -0.4291862403825022, -0.029838200798482328]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0027081456027149586, 0.0012496641882125752]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.004814981551659412]
digest: sha256:47c326a372a7cb505c98b0de8cad960218402db119512f00394c4d270461eb53
