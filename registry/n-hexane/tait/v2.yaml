# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane
model: tait
version: 2
software: sonotherm 0.1.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 90.0]
constants: {T_ref: 308.15, T_scale: 25.0, T_c: 507.82, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [645.6801844222424, -23.131853313917656, -0.5283594758868898, -0.06125829086085286]
  C: {unit: '1', values: 0.08950721741629288}
  b:
    unit: MPa
    values: [-108.84779549633348, 102.738839341713, -4.482291475762517]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 668.344936551, alpha_p_1_K: 0.00133218091542, kappa_T_1_MPa: 0.00146508650023}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 621.958713342, alpha_p_1_K: 0.00156745755726, kappa_T_1_MPa: 0.00239053673418}
- {T_K: 308.15, p_MPa: 45.050000000000004, density_kg_m3: 686.020253351, alpha_p_1_K: 0.000987783027668, kappa_T_1_MPa: 0.00101885817527}
- {T_K: 283.15, p_MPa: 90.0, density_kg_m3: 727.243642514, alpha_p_1_K: 0.00081117189872, kappa_T_1_MPa: 0.000645028884638}
- {T_K: 333.15, p_MPa: 90.0, density_kg_m3: 698.487652411, alpha_p_1_K: 0.000795023575517, kappa_T_1_MPa: 0.000789373439201}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.005384, bias_pct: 0.0009185, rms_pct: 0.006585,
    max_abs_pct: 0.0165}
checks: {}
selection: []
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:b5b6d7ca7ebd5ae8d97910dfde2422b1c3dee43935b83fe3e1e9b88fb0784ed7
  u_pct: 0.1
  u_stated: false
  bias_pct: -1.251e-15
  scatter_pct: 0.0002013
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:35cdf56836741ef0061c49147d5c89bc82bec94e49d9503f1ee4c2bea2c7c267
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.597e-15
  scatter_pct: 7.542e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:9b0f940cb046eb077f2fb7003cbdd7beb9399549ab9cbf54f2b9d385dcaf5701
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.002e-14
  scatter_pct: 0.0002345
  discordant: false
left_out: []
built_on:
- {ref: n-hexane/surface@2, digest: 'sha256:4a833f45dae81a156f0e72c0043747bae7ddf55ab1cab1ac1986f5e250941809'}
- {ref: n-hexane/isobar@2, digest: 'sha256:3d31f9bc87500647b5a171610bdbde879e6b7a6555ef25f04b8cc1e9f4799f73'}
substance:
  critical_temperature_K: {value: 507.82, source: 'chemicals: hexane, CAS 110-54-3'}
settings:
  tait: {parent: auto, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 308.15, T_scale: 25.0, q_ref: 4.427832, q_scale: 0.513811, p_shift: 50.0}
    tables:
    - - [2.8001e-05, -2.1407e-05, 3.5618e-05, 7.2132e-05, -1.1057e-05, 1.576e-06, -2.55e-07]
      - [1.248e-05, -3.4231e-05, -1.1613e-05, 2.3441e-05, -9.37e-06, 1.926e-06, -3.53e-07]
      - [1.551e-06, 1.272e-06, 3.755e-06, 1.91e-06, -1.509e-06, 4.91e-07, -1.21e-07]
      - [-9.675e-06, -8.742e-06, 1.123e-06, -3.8e-08, -1.25e-07, 7.5e-08, -2.7e-08]
      - [-1.315e-06, -1.098e-06, 1.95e-07, -3.5e-08, -3.0e-09, 7.0e-09, -4.0e-09]
      - [-1.13e-07, -8.8e-08, 2.0e-08, -5.0e-09, 1.0e-09, 0.0, -0.0]
      - [-9.0e-09, -7.0e-09, 2.0e-09, -0.0, 0.0, 0.0, -0.0]
      - [-1.0e-09, -1.0e-09, 0.0, -0.0, 0.0, -0.0, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [2.2718388635921943e-07, -9.525160780032182e-07, -1.680042585797383e-07, 7.203019246167979e-07, -7.143964280723197e-05,
      -0.1095344431239034, 0.11277182404009536, -0.014265983932255845]
    - [2.425691857103631e-07, 8.435867738671457e-07, 2.0605300526017654e-07, 6.697085603143087e-07, 3.1183972357601943e-05,
      -0.07353133473587475, 0.10459008741105547, -0.026656250101895033]
    - [2.1170592773192033e-07, 1.4191755277465388e-07, -7.39344313988075e-08, -8.2303640797991e-07, 7.732838323999657e-07,
      0.023826650197158742, -0.0666575990407703, 0.03365349075222983]
    choice_of_form:
    - [0.00010699045059256882, 0.000269892353959039, -0.0005964107849042954, -0.00034590178488407415, 4.08940419363252e-05,
      -4.7802537998496115, 5.958953000709082, -1.8431649003574988]
    density_kg_m3:
    - [-0.6380181767268341, 0.028955810685305953, 0.00028309794275553786, 0.00011736302582728566, 3.003454234451999e-05,
      0.0983636395954604, -0.1062544145481605, 0.01840758815292727]
    - [-0.09917722040051741, -0.03565482351568774, 0.0016196062721477785, -0.00037718558834101554, 7.135142497592137e-05,
      -0.21378432282625948, 0.28591514481670105, -0.09701439547981255]
    - [-0.0003663166363308248, -0.007942881449897646, -0.0002628049904698974, 0.003499512609430732, -9.067010985358758e-06,
      2.0931244189873563, -2.633645710238302, 0.8221760724404563]
    - [-0.0009651480894237991, 0.000721008522283907, 0.0017879639489236483, 0.0007412556383454765, 3.477822917670696e-06,
      0.40381108969900664, -0.4743791377467242, 0.1400031090232559]
    cp_J_kgK:
    - [-2.9059917535348537e-07, 2.1218768140762155e-06, 6.811793367065203e-08, -1.3537828055958975e-06, 5.2973945803564844e-05,
      0.1055425195089991, -0.059151336661314786, -0.0333693319154883]
    - [3.04914063726251e-08, -3.5755930688652925e-07, -8.521899406424333e-08, -8.431224725996882e-07, -1.7951522130661225e-05,
      0.12156224122110484, -0.2008830612423897, 0.07268527831850348]
digest: sha256:ee1d9b85dbc52e43d523a3c6315afdaf50624e5993d769eeb5e68cb5c6ec1b32
