# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.5000-0.2500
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
    values: [680.1106031193783, -21.003211565783836, -0.27793525573757544, -0.03759177109003634]
  c:
    unit: J/(kg K)
    values: [2266.8812523593056, 99.73877626113489, 4.058030660609428, -0.338831951317516]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 700.873471201, cp_J_kgK: 2171.53933871, alpha_p_1_K: 0.00117339960563,
  drho_dT_kg_m3K: -0.822404654703}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 680.110603119, cp_J_kgK: 2266.88125236, alpha_p_1_K: 0.00123528211261,
  drho_dT_kg_m3K: -0.840128462631}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 658.791864527, cp_J_kgK: 2370.33922733, alpha_p_1_K: 0.00131585458519,
  drho_dT_kg_m3K: -0.866874295621}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 1.996e-05, bias_pct: -2.332e-12, rms_pct: 2.157e-05, max_abs_pct: 3.002e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 6.298e-05, bias_pct: -2.314e-11, rms_pct: 6.804e-05, max_abs_pct: 9.542e-05,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 6.471e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.0e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.002326, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.0246, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0002041, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.0e-05, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.006286, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1074, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:65090424ef71f8a79a0a5ce571758c3c9f0fda13aca7f9f9becaf311c517c69b
  u_pct: 0.1
  u_stated: false
  bias_pct: -5.697e-15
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
  bias_pct: 9.108e-15
  scatter_pct: 6.804e-05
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
      a: [680.1104026619852, -21.003227265420872, -0.276255903849238, -0.037572337704234175, -0.001546782678951198]
      c: [2266.8812523593056, 99.73877626113489, 4.058030660609428, -0.338831951317516]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [680.1106031193783, -21.003211565783836, -0.27793525573757544, -0.03759177109003634]
      c: [2266.8833593749996, 99.73854166666644, 4.040364583335988, -0.33854166666612356, 0.01627604166441899]
  rival_weights: [1, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6801106933541811, -0.021003200900409684, -0.0002781591646814757, -3.75779702107008e-05, 0.0, 0.0, 0.0,
      0.0]
    - [0.0, 0.042517241921619355, -0.0013148224760546044, -3.964752849264675e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0005714329735399538, -8.640509354876564e-05, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0010781995817068847, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 22.668812823152866, 0.9973895154263872, 0.04057963925781389, -0.003388381460109609]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 1.4168306978215361, 0.062104813801081786, 0.0024661081257870416]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.006034726923694788, 0.0012852591710031747]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.011332792847171955]
digest: sha256:147c40887feeaa5d389bb2b1c0b4f7fc60c0925ba1770b67b1bdf7309f6eee77
