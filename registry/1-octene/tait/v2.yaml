# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-octene
model: tait
version: 2
software: sonotherm 0.2.0
origins: [published, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 338.15, T_scale: 35.0, T_c: 567.09, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [676.4466272235787, -30.849499997143297, -0.619213520213044]
  C: {unit: '1', values: 0.08928248577869902}
  b:
    unit: MPa
    values: [-85.4893648253818, 74.57080307741255, 3.355780990775623]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.676913701, alpha_p_1_K: 0.00119719583236, kappa_T_1_MPa: 0.00135584223216}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.977913706, alpha_p_1_K: 0.00142144079026, kappa_T_1_MPa: 0.00250166755743}
- {T_K: 338.15, p_MPa: 50.050000000000004, density_kg_m3: 721.658030334, alpha_p_1_K: 0.000886683504792, kappa_T_1_MPa: 0.000961569774889}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 770.150066958, alpha_p_1_K: 0.000718390633402, kappa_T_1_MPa: 0.00058703860044}
- {T_K: 373.15, p_MPa: 100.0, density_kg_m3: 732.241007913, alpha_p_1_K: 0.000698987695999, kappa_T_1_MPa: 0.000747567504087}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0003913, bias_pct: 1.168e-05, rms_pct: 0.0005304,
    max_abs_pct: 0.002856}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.568e-09
  scatter_pct: 0.002539
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.674e-16
  scatter_pct: 2.735e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: 6.603e-15
  scatter_pct: 3.525e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-octene/surface@2, digest: 'sha256:967f10d4a119c91965d8ada789d9a2f076b4d20a661ffbde3ad7a42bc5c41452'}
- {ref: 1-octene/isobar@1, digest: 'sha256:a9f2cd908eac93a3ce366726947fc82024825601bc3e8ac372c64c55219cae96'}
substance:
  critical_temperature_K: {value: 567.09, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 338.15, T_scale: 35.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [-1.18e-08, -1.034e-06, -1.3984e-06, -2.717e-07, -6.98e-08, -1.531e-07, 2.12e-08]
      - [7.082e-07, 4.2139e-06, 4.3176e-06, 1.0992e-06, 6.68e-08, -1.938e-07, 2.63e-08]
      - [-1.946e-07, -3.2591e-06, -3.5131e-06, -2.84e-07, 1.07e-07, -4.36e-08, 1.37e-08]
      - [3.9727e-06, 4.6146e-06, 1.85e-07, -4.481e-07, -7.1e-09, -1.18e-08, 4.1e-09]
      - [-6.432e-07, -2.128e-07, 4.133e-07, -5.9e-09, 6.7e-09, -3.8e-09, 6.0e-10]
      - [-2.169e-07, -2.525e-07, -2.87e-08, 1.14e-08, 4.1e-09, -3.0e-10, 1.0e-10]
      - [5.16e-08, 3.21e-08, -2.18e-08, -2.3e-09, -1.0e-10, 1.0e-10, 0.0]
      - [8.8e-09, 1.03e-08, 1.5e-09, -2.0e-10, -2.0e-10, -0.0, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [2.5146351668437214e-06, -2.6437204226253407e-06, 4.4544259199987737e-07, -0.0003708519230483744, -0.15544337063409588,
      0.10304032493318611, 0.06349694099701846]
    - [6.563552857560224e-07, -9.444642995106428e-06, -2.3519223131948636e-06, -0.00011692883300529337, 0.23110885840398585,
      -0.4954277108077104, 0.1864740380886332]
    - [2.23260802964674e-06, 4.801271203870956e-06, 8.685666367612346e-08, 0.00011875918840073061, -0.21351439176030176,
      0.1706591906411012, 0.019262388332782866]
    - [-3.4314215909544466e-07, -3.012457030766915e-06, 2.045281068738586e-06, 4.244729706863791e-06, 0.5376003535110043,
      -0.6444078464490598, 0.19400828138366463]
    choice_of_form:
    - [4.763363984631046e-06, -2.810347900863254e-05, -1.0965572275054394e-05, -5.21231102584136e-07, 0.0995805423611276,
      -0.1230769243379259, 0.037790251630069466]
    density_kg_m3:
    - [-1.1773285289486668, 0.11196979384407284, -0.0015842091526846245, 9.71851072735831e-06, 0.01928080484155207,
      -0.00505492729506079, -0.01966480255665344]
    - [0.6664936302072323, 0.07254869226349141, -0.005312718945062828, -0.0001536487507330508, -0.18734404920479228,
      0.1968568894094504, -0.03948271618884238]
    cp_J_kgK:
    - [3.498318248314426e-07, 9.724284408948262e-07, -1.5818975131075624e-06, -5.32863494427445e-05, -0.38475293012792167,
      0.40167585792705374, -0.07700637561454653]
    - [-1.8612057281118232e-07, 1.3162683398100566e-06, 3.352316108023424e-07, 1.5212182065398268e-05, -0.09903644952210322,
      0.17124856407185926, -0.06304577404430592]
digest: sha256:30ea3068cb633220dd5c4c529e3d6e9435dfa33f8d32131ec407d1f2434dbeb4
