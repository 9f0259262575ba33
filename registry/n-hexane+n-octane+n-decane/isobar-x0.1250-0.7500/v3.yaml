# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.1250-0.7500
version: 3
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
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 5.424e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 1.342e-05, score: 10.92,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.002013, score: 36.23,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.02136, score: 62.02,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.823e-05, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001364, score: 36.0, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.00511, score: 44.66, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1052, score: 78.41, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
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
  uncertainty: {drift: null}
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
      c: [2261.6362696839374, 95.03996206005435, 3.968585126847439, -0.27488232356662307, 0.00015184795432251856]
  rival_weights: [1, 4117.202827836894]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6912119733927994, -0.020509412765513463, -0.00628986011128169, 0.00014675929337557036, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.27113845390467034, -0.008058703668491329, -9.892008633706782e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.09441339780985379, -0.0028090721231533197, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0009189661185500606, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 22.662718580930875, 0.9523887643275596, -0.15897554031347066, -0.011053378742088173]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 8.88971609631095, 0.3724732115858814, 0.015612988490612524]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.102556249979166, 0.12955330462436937]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.009635189328219114]
digest: sha256:a88fe19bbcca3006cdaa80d349bfc31211c9826bef8b564ca768d0fac8d35a34
