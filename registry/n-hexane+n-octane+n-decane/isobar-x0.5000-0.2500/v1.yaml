# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane+n-octane+n-decane
model: isobar-x0.5000-0.2500
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [680.1106031193098, -21.003211565789424, -0.2779352556919323, -0.03759177108257595]
  c:
    unit: J/(kg K)
    values: [2266.8833593749996, 99.73854166666686, 4.040364583335652, -0.3385416666668012, 0.01627604166460251]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 700.8734712, cp_J_kgK: 2171.54, alpha_p_1_K: 0.00117339960563, drho_dT_kg_m3K: -0.822404654706}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 680.110603119, cp_J_kgK: 2266.88335937, alpha_p_1_K: 0.00123528211261,
  drho_dT_kg_m3K: -0.840128462632}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 658.791864527, cp_J_kgK: 2370.34, alpha_p_1_K: 0.00131585458518, drho_dT_kg_m3K: -0.866874295617}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.996e-05, bias_pct: 4.616e-12, rms_pct: 2.157e-05, max_abs_pct: 3.002e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 3.701e-15, bias_pct: 3.701e-15, rms_pct: 9.065e-15, max_abs_pct: 2.22e-14,
    form: 'polynomial, T^4'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001399, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 1.0e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.003424, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.0271, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 1.0e-05, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0004412, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.009249, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1184, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rival}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:65090424ef71f8a79a0a5ce571758c3c9f0fda13aca7f9f9becaf311c517c69b
  u_pct: 0.1
  u_stated: false
  bias_pct: 6.942e-12
  scatter_pct: 2.157e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:46ad313a055de46cbc668351f829a3d9455279d09dbb6dbb255a48fbd1d10858
  u_pct: 1.0
  u_stated: false
  bias_pct: 3.701e-15
  scatter_pct: 8.275e-15
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.5, source: mean of the rows}
  x_n-octane: {value: 0.25, source: mean of the rows}
  x_n-decane: {value: 0.25, source: mean of the rows}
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
      a: [680.1104026619851, -21.003227265420797, -0.27625590384888815, -0.037572337704341506, -0.001546782679659656]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      c: [2266.883359375001, 99.73854166666733, 4.040364583335715, -0.3385416666703594, 0.016276041665251578, 3.0406783460961435e-12]
  covariance_factors:
    density_kg_m3:
    - [-0.6826315107005607, 0.021236597939972054, 0.006505361032422682, -0.00034747150754311867, 0.0, 0.0, 0.0,
      0.0, 0.0]
    - [0.0, -0.16219919465393368, -0.0004598568198142056, 0.1632563058408079, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.09523958113324853, 0.005102470671559306, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.07812352792550283, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, -24.962646312041738, -0.9059059078855268, 19.16473803956668, 0.0032847936372107024, -14.897227097826521]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -20.950478563323895, -2.6633970001036826, 22.534403323551288, 2.620442358075605]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -56.32327757041188, -0.32957054628205656, 50.1645167221526]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 8.761447804604463, 1.0003284716777738]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 11.238668161746213]
digest: sha256:d461565d1e9007b5f445273c365bcfd3d7e7ceb42d20ab213465add2f3b5ab1b
