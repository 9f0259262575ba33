# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-octene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, reconstructed]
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
    values: [676.4466272235801, -30.849499997143347, -0.6192135202131969]
  C: {unit: '1', values: 0.08928479393518744}
  b:
    unit: MPa
    values: [-85.61593426650961, 74.72681022342623, 3.3087129466072867]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.676913701, alpha_p_1_K: 0.00119719583236, kappa_T_1_MPa: 0.00135586578463}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.977913706, alpha_p_1_K: 0.00142144079026, kappa_T_1_MPa: 0.0025016052195}
- {T_K: 338.15, p_MPa: 50.050000000000004, density_kg_m3: 721.657383067, alpha_p_1_K: 0.000886716179085, kappa_T_1_MPa: 0.000961567720332}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 770.151472215, alpha_p_1_K: 0.000718493459291, kappa_T_1_MPa: 0.000587052869887}
- {T_K: 373.15, p_MPa: 100.0, density_kg_m3: 732.24079262, alpha_p_1_K: 0.00069890524644, kappa_T_1_MPa: 0.000747576619991}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0003407, bias_pct: 1.157e-05, rms_pct: 0.0004663,
    max_abs_pct: 0.002575}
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
  bias_pct: -0.0006362
  scatter_pct: 0.002456
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: -1.935e-13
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
  bias_pct: 4.021e-13
  scatter_pct: 3.525e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-octene/surface@1, digest: 'sha256:5cb5b3d89b67f9e8277953120d8524684603313f94748f831cf7bab9a7031ae7'}
- {ref: 1-octene/isobar@1, digest: 'sha256:a9f2cd908eac93a3ce366726947fc82024825601bc3e8ac372c64c55219cae96'}
substance:
  critical_temperature_K: {value: 567.09, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 4.663181050243992e-06, kappa_T_1_MPa: 0.0002282802831563217}
  absolute_lack_of_fit: {alpha_p_1_K: 6.466819880143716e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-1.586188183270502e-07, 5.5428922321445914e-08, -2.8888856055537615e-09, -0.00037093034075882345, -0.15589247185254596,
      0.10345886695186916, 0.06339342171355593]
    - [-1.0507413023063232e-08, 2.0023667034403316e-08, -2.6288875690881415e-09, 0.00011652437366673374, -0.21993001014280303,
      0.4822945262072837, -0.18265064389142516]
    - [-1.8040016771485147e-09, -9.689010036254792e-09, 3.2389124105470804e-09, -0.00011900731821261072, 0.1952656432799962,
      -0.14918137734924283, -0.025608222161485197]
    density_kg_m3:
    - [1.2058219599948143, -0.10863054750069008, 0.0013457583081230746, -1.6544498066895777e-05, -0.027930458052358713,
      0.014213428915875903, 0.017766793969108657]
    - [0.6134415862415237, 0.07746065781129398, -0.005376629819089015, -0.00015308334537960072, -0.18503399624253966,
      0.19490798460706732, -0.039861751117935]
    choice_of_form:
    - [2.207479054048388e-06, -1.318780138623145e-05, -5.148786547640842e-06, -2.448117187467016e-07, 0.0474247504828913,
      -0.058613680085689714, 0.017997739411784962]
    cp_J_kgK:
    - [-3.697989946100203e-07, 3.763293711082337e-08, -8.095496078081247e-09, -5.306858240495124e-05, -0.4036224948320014,
      0.4248606120523426, -0.08404500492162653]
    - [6.585277623394587e-09, -9.606577747753314e-09, 1.9907133819220872e-08, -2.3619381048712053e-05, 1.7416950025890494,
      -2.1465730216291323, 0.6536319131718517]
    - [-5.732833140980699e-09, 5.070309260989021e-09, 2.0037528963239266e-09, 1.4332299688148852e-05, -0.015089459535978159,
      0.07071349085577451, -0.03321628928855327]
    - [9.813288180047937e-10, -2.9733296730098403e-09, 2.8402896976267215e-09, 1.3277421461373472e-06, 0.512364449685999,
      -0.6229753546837086, 0.18909348683702248]
digest: sha256:d1561eae3b70df3eeb33113a6a8f33713091ecb1850da35203ee169beb968dcb
