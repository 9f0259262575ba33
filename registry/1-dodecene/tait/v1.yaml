# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-dodecene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 657.53, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [702.8328158278854, -49.44041439686966, -1.1697068830796984]
  C: {unit: '1', values: 0.0869520138984033}
  b:
    unit: MPa
    values: [-88.32019770985258, 77.76219084445205, 1.0918781358375784]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103523342, alpha_p_1_K: 0.000964754865894, kappa_T_1_MPa: 0.00101600627824}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222694548, alpha_p_1_K: 0.00122138151222, kappa_T_1_MPa: 0.00268864970612}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 745.183083429, alpha_p_1_K: 0.000758572103134, kappa_T_1_MPa: 0.000885612518056}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 805.262071284, alpha_p_1_K: 0.000618460899599, kappa_T_1_MPa: 0.000502591269666}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 743.235514753, alpha_p_1_K: 0.000563718166109, kappa_T_1_MPa: 0.000749283259952}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.00059, bias_pct: -2.026e-05, rms_pct: 0.0008016,
    max_abs_pct: 0.003266}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -7.566e-06
  scatter_pct: 0.04798
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 1.025e-13
  scatter_pct: 4.197e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.222e-10
  scatter_pct: 9.023e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-dodecene/surface@1, digest: 'sha256:5e663f30ce2b79899e9b296dac90dde1939b07e17a27fec4410e249e4ec190c3'}
- {ref: 1-dodecene/isobar@1, digest: 'sha256:35c3680129a79f1d39ff1fbc65c05b70071524d519efc3ace9ae0b0ab45ad48c'}
substance:
  critical_temperature_K: {value: 657.53, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 8.015574658711811e-06, kappa_T_1_MPa: 0.0009015363987469813}
  absolute_lack_of_fit: {alpha_p_1_K: 9.104216489953789e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-4.063628206633955e-08, 1.537883274572759e-08, 4.9760100707678705e-08, 0.0001957751467722366, -1.7140288623050801,
      2.095724324168574, -0.6164801727221203]
    - [0.0, -2.06310262165385e-07, -8.388185575011453e-09, 0.0003803258060329739, 0.6509931886412796, -0.688208552065645,
      0.11172139792777802]
    - [0.0, 0.0, 3.9765634879555726e-08, -9.93251484402157e-05, 0.02349275500866055, 0.18730765378578124, -0.12077627637681673]
    - [0.0, 0.0, 0.0, -9.54429651018511e-05, -0.7231939244566934, 0.7490693448906626, -0.23149501620114502]
    - [0.0, 0.0, 0.0, 0.0, 0.3607873597144386, -0.4985596930308761, 0.16877707587783888]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.08224383764982938, -0.04767284608408862]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.011550654615605387]
    density_kg_m3:
    - [1.3456123595498046, -0.16063146133512166, 0.0024112815918687375, -5.3031587213148164e-05, -0.0547327444936427,
      0.04544814837898827, 0.007355326559165083]
    - [0.4064704839342687, 0.18982028032867962, -0.016073034642867363, -0.0001425153599426504, -0.1432897589915694,
      0.14897985679746212, -0.03220672040488503]
    choice_of_form:
    - [-1.2289875428238942e-05, -1.127808055414539e-07, 3.193822808377684e-05, 1.703609385386472e-08, -0.03164493810192432,
      0.03677053638558477, -0.010608864331091135]
    cp_J_kgK:
    - [-6.381598844151299e-06, 7.033823225350685e-07, -8.544415179728892e-08, -0.00013879347451558558, -0.7625457288140626,
      0.69869668029204, -0.09635117919956655]
    - [-1.5838276119686822e-07, 6.108517864927113e-08, -1.8340891217093737e-09, 2.2118881412561858e-05, -0.30281828012392153,
      0.479268803300104, -0.16656350757803412]
digest: sha256:eb8cb7fb9bb765fd791aeb8064593ce03f62552dced8fed2917bc39f45c5275d
