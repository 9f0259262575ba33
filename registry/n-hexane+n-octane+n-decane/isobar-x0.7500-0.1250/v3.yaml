# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.7500-0.1250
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
    values: [664.2979835977161, -21.914552992309456, -0.3794824371276804, -0.046195023666275564, -0.0028512916985491757]
  c:
    unit: J/(kg K)
    values: [2286.64375520886, 103.4309705636145, 4.709810267452517, -0.3362435427054606]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 685.876397885, cp_J_kgK: 2188.25883846, alpha_p_1_K: 0.00124120136444,
  drho_dT_kg_m3K: -0.85131072089}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 664.297983598, cp_J_kgK: 2286.64375521, alpha_p_1_K: 0.00131956161442,
  drho_dT_kg_m3K: -0.876582119692}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 641.954901853, cp_J_kgK: 2394.4482925, alpha_p_1_K: 0.00142212532615,
  drho_dT_kg_m3K: -0.912940324174}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.593e-06, bias_pct: -2.637e-14, rms_pct: 1.936e-06, max_abs_pct: 3.006e-06,
    form: 'polynomial, T^4'}
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0001242, bias_pct: -9.929e-11, rms_pct: 0.0001409, max_abs_pct: 0.000223,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 1.161e-05, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001222, score: 0.5634,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.00293, score: 31.55,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.03464, score: 58.64,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0004227, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0002698, score: 22.3, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.006188, score: 25.07, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1235, score: 58.45, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, score: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:5be6a5c6965db88cb083a5e16baa6979822ee96a7e4e4290591af551e4cb3fb3
  u_pct: 0.1
  u_stated: false
  bias_pct: -7.632e-15
  scatter_pct: 1.936e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:3d98cb5df874651c0a27db9177955e626c0563d5b606eeb53d1caaba82af82c1
  u_pct: 1.0
  u_stated: false
  bias_pct: -1.675e-14
  scatter_pct: 0.0001409
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.75, source: mean of the rows}
  x_n-octane: {value: 0.125, source: mean of the rows}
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
      a: [664.2983531296511, -21.91452207091292, -0.3825781348138571, -0.04623329958537584]
      c: [2286.64375520886, 103.4309705636145, 4.709810267452517, -0.3362435427054606]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [664.2979839843749, -21.914672526041933, -0.3794856770828595, -0.045670572915383977, -0.002848307292070138,
        -0.00040690104269327625]
      c: [2286.64375520886, 103.4309705636145, 4.709810267452517, -0.3362435427054606]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [664.2979835977161, -21.914552992309456, -0.3794824371276804, -0.046195023666275564, -0.0028512916985491757]
      c: [2286.647926378597, 103.43049306349089, 4.674834062213867, -0.3356526615710089, 0.032225226618522534]
  rival_weights: [0.4300410802422554, 4.448194047644407, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [-0.665658344666012, 0.02195954287255155, 0.00620487420518057, -0.00014635191148363485, -1.1769056147467442e-06,
      0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.26111456898279445, -0.008613390631454193, -0.00015278929037822203, -1.79671941317116e-05, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, 0.0, 0.09098025618727514, -0.0030077507091583015, -9.349398619725336e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0008390028751432321, -0.00020183654913018398, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0018413672519044133, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 22.91331518773151, 1.0364801213905663, -0.15383254407484867, -0.012396577893421072]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 8.98802524712061, 0.40521142897742146, 0.018490341861875467]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.1379151431681422, 0.14091658430649603]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.02377550596966273]
digest: sha256:413ddc34791bcc3f0934064dbf0968a17a0fbce4594771f5957ab92832460e72
