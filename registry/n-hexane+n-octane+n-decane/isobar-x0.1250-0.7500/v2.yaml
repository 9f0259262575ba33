# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.1250-0.7500
version: 2
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [689.7997062441782, -20.468048781092925, -0.24479909461695024, -0.033001864473795904]
  c:
    unit: J/(kg K)
    values: [2261.6362500255045, 95.03996415094834, 3.96874994522862, -0.2748849109621746]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 710.055957795, cp_J_kgK: 2170.83992073, alpha_p_1_K: 0.00113103515095,
  drho_dT_kg_m3K: -0.803098247411}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 689.799706244, cp_J_kgK: 2261.63625003, alpha_p_1_K: 0.00118689808626,
  drho_dT_kg_m3K: -0.818721951244}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 669.053856504, cp_J_kgK: 2360.37007921, alpha_p_1_K: 0.00125889133492,
  drho_dT_kg_m3K: -0.84226610255}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.659e-05, bias_pct: -1.636e-12, rms_pct: 1.808e-05, max_abs_pct: 2.644e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 1.871e-05, bias_pct: -2.597e-12, rms_pct: 2.274e-05, max_abs_pct: 3.539e-05,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 5.424e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.0e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.002013, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.02136, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.823e-05, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001364, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.00511, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1052, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:181c5a3029b5f7a671e110496ce352083ee71ae132291c7e75f406b36c6bda1f
  u_pct: 0.1
  u_stated: false
  bias_pct: -8.488e-16
  scatter_pct: 1.808e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:9d4c7b5599b0eac81c6448c2a77262ca15953dcae1e5a268d6b071b63d6d3094
  u_pct: 1.0
  u_stated: false
  bias_pct: -1.082e-14
  scatter_pct: 2.274e-05
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.125, source: mean of the rows}
  x_n-octane: {value: 0.75, source: mean of the rows}
  x_n-decane: {value: 0.125, source: mean of the rows}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [689.7995370826801, -20.46806150948967, -0.24338191993827565, -0.032986109189816634, -0.0013053042141373103]
      c: [2261.6362500255045, 95.03996415094834, 3.96874994522862, -0.2748849109621746]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [689.7997062441782, -20.468048781092925, -0.24479909461695024, -0.033001864473795904]
      c: [2261.6362696839374, 95.03996206005435, 3.968585126847439, -0.27488232356662307, 0.00015184795432251832]
  rival_weights: [1, 4117.202827836894]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6897997705638275, -0.02046803780304707, -0.0002449587785609349, -3.299241409579896e-05, 0.0, 0.0, 0.0,
      0.0]
    - [0.0, 0.04311984960296099, -0.0012811985536541285, -3.118557915357577e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.00048582323101494174, -7.059857739558079e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0009171160521172542, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 22.616362715445696, 0.9504010586653351, 0.03968702435612859, -0.0027488912955570383]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 1.4135439086954655, 0.05921207608815125, 0.002430274849179298]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.005106998102046399, 0.0010402573173743264]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.009599489051563853]
digest: sha256:9faa5e1b87ac448edf6c4cd6728666c2c17677b80ebaf43d85d32baf88c01de5
